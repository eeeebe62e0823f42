package plateau.app.campaign;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigException;
import com.typesafe.config.ConfigFactory;
import com.typesafe.config.ConfigIncludeContext;
import com.typesafe.config.ConfigIncluder;
import com.typesafe.config.ConfigIncluderClasspath;
import com.typesafe.config.ConfigIncluderFile;
import com.typesafe.config.ConfigIncluderURL;
import com.typesafe.config.ConfigObject;
import com.typesafe.config.ConfigParseOptions;
import com.typesafe.config.ConfigSyntax;
import com.typesafe.config.ConfigValue;
import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import plateau.actors.system.Waiting;
import plateau.app.error.Refusal;
import plateau.app.files.Unreadable;

/**
 * Loads a file with its includes, overrides and substitutions. Stricter than the library: an include must exist and be
 * a local file.
 */
final class Hocon {
    private final Findings findings;
    private final Map<String, Source> sources = new HashMap<>();
    private final Deque<Path> open = new ArrayDeque<>();
    private int includes;
    private ConfigObject unresolved = ConfigFactory.empty().root();

    Hocon(Findings findings) {
        this.findings = findings;
    }

    ConfigObject load(Path file, List<String> overrides) {
        Location whole = new Location(file.toString(), 0);
        try {
            Config config = parse(file);
            for (String override : overrides) {
                Config replacement = findings.attempt(() -> parse(SetOption.source(override), file))
                        .orElse(ConfigFactory.empty());
                if (!isAbsent(override, config, whole)) {
                    config = replacement.withFallback(config);
                }
            }
            unresolved = config.root();
            return resolve(config, whole).root();
        } catch (IOException unreadable) {
            throw Refusal.badInput(Unreadable.sentence(file, unreadable));
        } catch (StackOverflowError tooDeep) {
            throw new Mistake(whole, "Its keys are nested too deeply. Shorten their paths.");
        }
    }

    /** As in a file, a variable that is absent leaves the key as it was. */
    private static boolean isAbsent(String override, Config config, Location whole) {
        String probe = "\"value of --set\"";
        return SetOption.optionalValue(override)
                .filter(value -> !resolve(
                                ConfigFactory.parseString(probe + " = " + value).withFallback(config), whole)
                        .hasPathOrNull(probe))
                .isPresent();
    }

    /** Loads a text that has no includes or substitutions. */
    ConfigObject load(String text, Path name) {
        return parse(new Source(name.toString(), text.lines().toList(), 0), name)
                .root();
    }

    /** The text of a line, without comments and quoted strings. */
    String code(Location location) {
        Source source = sources.get(location.source());
        return source == null ? "" : source.code(location.line());
    }

    /** Where a key itself stands. Once resolved, a value that came from a variable has the variable's place instead. */
    Optional<Location> placeOfKey(String... path) {
        ConfigValue value = unresolved;
        try {
            for (String key : path) {
                value = value instanceof ConfigObject block ? block.get(key) : null;
            }
        } catch (ConfigException.NotResolved insideVariable) {
            return Optional.empty();
        }
        return Optional.ofNullable(value).map(found -> Location.of(found.origin()));
    }

    /** Whether any file uses the variable. */
    boolean substitutes(String variable) {
        return sources.values().stream()
                .flatMap(source -> source.lines().stream())
                .anyMatch(line -> line.contains("${" + variable) || line.contains("${?" + variable));
    }

    private Config parse(Path file) throws IOException {
        Source source = Source.read(file);
        if (source.guessedLine() > 0) {
            findings.warn(
                    new Location(source.name(), source.guessedLine()),
                    "This line is not in UTF-8, and was read as Western European. Save the file as UTF-8.");
        }
        warnOfAppending(source);
        open.push(file);
        try {
            return parse(source, file);
        } finally {
            open.pop();
        }
    }

    /** In a block that is built on a substitution, the library's += forgets the values before it. */
    private void warnOfAppending(Source source) {
        if (source.lines().stream().anyMatch(line -> line.contains("${"))) {
            source.find(line -> line.contains("+="))
                    .ifPresent(line -> findings.warn(
                            line,
                            "+= loses the earlier values in a block that comes from ${...}. Write the whole list."));
        }
    }

    private Config parse(Source source, Path file) {
        sources.put(source.name(), source);
        source.checkNesting();
        ConfigParseOptions options = ConfigParseOptions.defaults()
                .setSyntax(ConfigSyntax.CONF)
                .setOriginDescription(Location.describe(source.name()))
                .setIncluder(new LocalIncluder(source, file));
        try {
            return ConfigFactory.parseString(source.text(), options);
        } catch (ConfigException failure) {
            throw source.syntaxMistake(failure);
        }
    }

    /** Substitutions can double a value on every line, and the library cannot be interrupted: it gets a thread. */
    private static Config resolve(Config config, Location whole) {
        if (config.isResolved()) {
            return config;
        }
        try {
            Supplier<Config> resolution = config::resolve;
            return CompletableFuture.supplyAsync(
                            resolution,
                            work -> Waiting.daemon("substitutions", work).start())
                    .orTimeout(Limits.SUBSTITUTION_SECONDS, TimeUnit.SECONDS)
                    .join();
        } catch (CompletionException failure) {
            if (failure.getCause() instanceof ConfigException undefined) {
                throw new Mistake(
                        Location.of(undefined.origin()),
                        Source.complaint(undefined) + ". Define each variable, outside campaign { }.");
            }
            throw new Mistake(
                    whole, "Its substitutions grow too large or nest too deeply. Use a range for long lists.");
        }
    }

    /** Finds every include relative to the file that names it. */
    private final class LocalIncluder
            implements ConfigIncluder, ConfigIncluderFile, ConfigIncluderURL, ConfigIncluderClasspath {
        private final Source source;
        private final Path file;

        LocalIncluder(Source source, Path file) {
            this.source = source;
            this.file = file;
        }

        @Override
        public ConfigIncluder withFallback(ConfigIncluder fallback) {
            return this;
        }

        @Override
        public ConfigObject include(ConfigIncludeContext context, String name) {
            if (name.matches("(?s)[A-Za-z][A-Za-z0-9+]+:.*")) {
                return notLocal(name);
            }
            if (++includes > Limits.INCLUDES) {
                throw mistake(name, "More than the limit of " + Limits.INCLUDES + " includes. Join some files.");
            }
            try {
                return includeLocal(name, withExtension(file.resolveSibling(name)));
            } catch (InvalidPathException invalid) {
                return skipped(name, "This is not a file name. Name a file beside the campaign.");
            }
        }

        @Override
        public ConfigObject includeFile(ConfigIncludeContext context, File included) {
            return include(context, included.getPath());
        }

        @Override
        public ConfigObject includeURL(ConfigIncludeContext context, URL url) {
            return notLocal(url.toString());
        }

        @Override
        public ConfigObject includeResources(ConfigIncludeContext context, String resource) {
            return notLocal(resource);
        }

        private ConfigObject includeLocal(String name, Path included) {
            try {
                for (Path including : open) {
                    if (Files.isSameFile(including, included)) {
                        return skipped(name, included + " includes itself, in a cycle. Remove this include.");
                    }
                }
                return parse(included).root();
            } catch (IOException unreadable) {
                return skipped(name, Unreadable.sentence(included, unreadable));
            }
        }

        private static Path withExtension(Path path) {
            Path extended = Path.of(path + ".conf");
            return !Files.isRegularFile(path) && Files.isRegularFile(extended) ? extended : path;
        }

        private ConfigObject notLocal(String name) {
            return skipped(name, "A campaign reads local files only. Copy " + name + " beside it, and include that.");
        }

        private ConfigObject skipped(String name, String sentence) {
            findings.add(mistake(name, sentence));
            return ConfigFactory.empty().root();
        }

        private Mistake mistake(String name, String sentence) {
            Location location = source.find(line -> line.contains("include") && line.contains(name))
                    .or(() -> source.find(line -> line.contains("include") && line.contains("url(")))
                    .orElse(new Location(source.name(), 0));
            return new Mistake(location, "include: " + sentence);
        }
    }
}
