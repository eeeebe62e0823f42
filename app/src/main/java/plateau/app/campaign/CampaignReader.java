package plateau.app.campaign;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigValue;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import plateau.physics.graph.Network;
import plateau.physics.plan.Bounds;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Sweep;

/** Reads a campaign file. It writes nothing, and refuses a file with all its mistakes at once. */
public final class CampaignReader {
    private static final int MOST_NAMES_SHOWN = 20;
    private static final long DEFAULT_SEED = 1;
    private static final Duration DEFAULT_CHECKPOINT_INTERVAL = Duration.ofSeconds(30);
    private static final String SWEEP_EXAMPLE = "ring { process = cp, " + GraphReader.EXAMPLE + ", lambda = 2 }";

    private final Findings findings = new Findings();
    private final Hocon hocon = new Hocon(findings);
    private final Map<String, String> origins = new HashMap<>();
    private final NetworkFiles networks;

    private CampaignReader(Path folder, Map<String, Network> known) {
        networks = new NetworkFiles(folder, known, findings);
    }

    /** Each override is {@code KEY=VALUE}, with a key relative to {@code campaign}; the last one wins. */
    public static ResolvedCampaign read(Path file, List<String> overrides) {
        return read(file, overrides, Objects.requireNonNullElse(file.getParent(), Path.of("")), Map.of());
    }

    static ResolvedCampaign read(Path file, List<String> overrides, Path networkFolder, Map<String, Network> known) {
        return new CampaignReader(networkFolder, known).resolve(file, hocon -> hocon.load(file, overrides));
    }

    /** Reads the text of a stored campaign whose networks are all known. */
    static Campaign readText(String text, Map<String, Network> known) {
        Path name = Path.of("campaign.conf");
        return new CampaignReader(Path.of(""), known)
                .resolve(name, hocon -> hocon.load(text, name))
                .campaign();
    }

    private ResolvedCampaign resolve(Path file, Function<Hocon, ConfigObject> load) {
        Optional<Campaign> campaign = findings.attempt(() -> campaign(block(load.apply(hocon), file)));
        if (findings.mistakeCount() > 0) {
            throw findings.refusal();
        }
        return new ResolvedCampaign(
                campaign.orElseThrow(),
                networks.byDigest(),
                networks.labels(),
                networks.fileNames(),
                origins,
                findings.notes());
    }

    private Section block(ConfigObject root, Path file) {
        ConfigValue block = root.get(Vocabulary.ROOT);
        String example = "campaign { sweeps { " + SWEEP_EXAMPLE + " } }";
        if (block == null) {
            String cause = root.isEmpty()
                    ? "The file is empty."
                    : "It has no campaign block."
                            + Spelling.closest(Vocabulary.ROOT, root.keySet())
                                    .map(key -> " Is " + key + " a slip for it?")
                                    .orElse("");
            throw new Mistake(new Location(file.toString(), 0), cause + " Write one like " + example + ".");
        }
        warnOfStrayKeys(root);
        return Section.of(new Setting(Vocabulary.ROOT, block), example, findings);
    }

    /** A brace that closes too early turns the keys after it into variables, which is valid. */
    private void warnOfStrayKeys(ConfigObject root) {
        for (String key : Vocabulary.CAMPAIGN) {
            ConfigValue stray = root.get(key);
            if (stray != null && !hocon.substitutes(key)) {
                findings.warn(
                        Location.of(stray.origin()), key + " stands outside campaign { }, and has no effect there.");
            }
        }
    }

    private Campaign campaign(Section campaign) {
        campaign.refuseOthers(Vocabulary.CAMPAIGN);
        campaign.require("sweeps", "Add sweeps { " + SWEEP_EXAMPLE + " }.");
        long seed = campaign.read("seed", setting -> setting.number(Bounds.wholeFrom(Long.MIN_VALUE, Long.MAX_VALUE)))
                .map(BigDecimal::longValueExact)
                .orElse(DEFAULT_SEED);
        return new Campaign(
                campaign.read("name", Setting::text).filter(title -> !title.isBlank()),
                seed,
                campaign.read("checkpoint-interval", Setting::duration).orElse(DEFAULT_CHECKPOINT_INTERVAL),
                campaign.read("sweeps", setting -> sweeps(setting, seed)).orElse(List.of()));
    }

    private List<Sweep> sweeps(Setting setting, long seed) {
        Section block = Section.of(setting, "sweeps { " + SWEEP_EXAMPLE + " }", findings);
        List<String> keys = block.keys();
        if (keys.isEmpty() || keys.size() > Limits.SWEEPS) {
            throw setting.mistake("The campaign has " + keys.size() + " sweeps. Give from 1 to " + Limits.SWEEPS + ".");
        }
        Values values = new Values(hocon, findings);
        Quota quota = new Quota();
        Function<String, SweepReader.Context> context =
                name -> new SweepReader.Context(seed, values, networks.inSweep(name), quota);
        SweepNames names = new SweepNames();
        List<Sweep> sweeps = new ArrayList<>();
        for (String key : inWrittenOrder(block)) {
            block.read(key, sweep -> sweep(block, key, context).map(found -> names.claim(found, sweep)))
                    .ifPresent(sweep -> sweep.ifPresent(sweeps::add));
        }

        return sweeps;
    }

    /** By the place where each was first written. Those that only an option adds come last. */
    private List<String> inWrittenOrder(Section block) {
        Comparator<Location> written = Comparator.comparing(Location::isOption)
                .thenComparing(Location::source)
                .thenComparingInt(Location::line);
        return block.keys().stream()
                .sorted(Comparator.comparing(
                        key -> hocon.placeOfKey(Vocabulary.ROOT, "sweeps", key)
                                .orElseGet(() -> block.find(key).orElseThrow().location()),
                        written))
                .toList();
    }

    private Optional<Sweep> sweep(Section sweeps, String key, Function<String, SweepReader.Context> context) {
        Setting setting = sweeps.find(key).orElseThrow();
        if (!(setting.value() instanceof ConfigObject) && Vocabulary.isKnown(key)) {
            throw setting.mistake(
                    "This is not a sweep. " + Vocabulary.placeOf(key).orElseThrow());
        }
        Section sweep = Section.of(setting, SWEEP_EXAMPLE, findings);
        if (setting.location().isOption() && !sweep.has("graph")) {
            List<String> others =
                    sweeps.keys().stream().filter(other -> !other.equals(key)).toList();
            throw setting.mistake("The campaign has no such sweep. "
                    + Spelling.closest(key, others)
                            .map(other -> "Did you mean " + other + "?")
                            .orElse("It has "
                                    + String.join(", ", others.subList(0, Math.min(others.size(), MOST_NAMES_SHOWN)))
                                    + "."));
        }
        String name = findings.attempt(() -> SweepNames.check(key, setting)).orElse(key);
        origins.put(name, setting.location() + ": " + setting.path());
        return new SweepReader(name, sweep, context.apply(name)).read();
    }
}
