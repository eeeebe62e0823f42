package plateau.app.campaign;

import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigUtil;
import com.typesafe.config.ConfigValue;
import com.typesafe.config.ConfigValueType;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;

/** One block of a campaign file. A value that is wrong is recorded in the findings and reads as absent. */
record Section(Setting setting, ConfigObject block, Findings findings) {
    /** The example shows the block's form to a user who wrote something else. */
    static Section of(Setting setting, String example, Findings findings) {
        if (setting.value() instanceof ConfigObject block) {
            return new Section(setting, block, findings);
        }
        throw setting.mistake("This key takes a block, as in " + example + ".");
    }

    /** Sorted. A key that is set to null counts as absent. */
    List<String> keys() {
        return block.keySet().stream().filter(this::has).sorted().toList();
    }

    boolean has(String key) {
        return find(key).isPresent();
    }

    Optional<Setting> find(String key) {
        ConfigValue value = block.get(key);
        return value == null || value.valueType() == ConfigValueType.NULL
                ? Optional.empty()
                : Optional.of(new Setting(pathOf(key), value));
    }

    <T> Optional<T> read(String key, Function<Setting, T> parser) {
        return find(key).flatMap(found -> findings.attempt(() -> parser.apply(found)));
    }

    /** Records that the key is missing, if it is. */
    void require(String key, String cure) {
        if (!has(key) && keys().stream().noneMatch(written -> isSlipFor(written, key))) {
            findings.add(setting.mistake("The key " + key + " is missing. " + cure));
        }
    }

    /** A misspelt key is reported as that, and not a second time as missing. */
    private static boolean isSlipFor(String written, String key) {
        return !Vocabulary.isKnown(written) && Vocabulary.standsFor(written, key);
    }

    /** A mistake at the key, or at the block where the key is absent. */
    Mistake mistake(String key, String sentence) {
        return find(key).orElse(new Setting(pathOf(key), block)).mistake(sentence);
    }

    void refuseOthers(List<String> known) {
        for (String key : keys()) {
            if (!known.contains(key)) {
                findings.add(mistake(key, "Unknown key. " + advice(key, known)));
            }
        }
    }

    private String advice(String key, List<String> known) {
        if (block.get(key) instanceof ConfigObject inner && inner.containsKey("graph") && !key.equals("campaign")) {
            return "If this is a sweep, put it directly inside sweeps { }, and quote a name that has a dot.";
        }
        Optional<String> meant = known.stream()
                .filter(each -> Vocabulary.isSymbolOf(key, each))
                .findAny()
                .or(() -> Spelling.closest(key, known));
        return Vocabulary.placeOf(key)
                .or(() -> meant.map(each -> "Did you mean " + each + "?"))
                .orElse("The keys here are " + String.join(", ", known) + ".");
    }

    private String pathOf(String key) {
        String quoted = ConfigUtil.joinPath(key);
        return setting.path().equals(Vocabulary.ROOT) ? quoted : setting.path() + "." + quoted;
    }
}
