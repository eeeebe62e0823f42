package plateau.app.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.physics.measure.Measure;
import plateau.physics.measure.Measures;
import plateau.physics.plan.Key;
import plateau.physics.plan.ProcessKind;

/** Finds a sweep's measure in the registry, and checks the sweep's keys against it. */
final class MeasureChoice {
    private static final String DEFAULT = "stationary";

    private MeasureChoice() {}

    static Optional<Measure> read(Section sweep) {
        Optional<ProcessKind> process = process(sweep);
        List<String> names =
                Measures.all().stream().map(Measure::name).distinct().toList();
        Optional<String> name = sweep.has("measure")
                ? sweep.read("measure", setting -> setting.choice(names, label -> label))
                : Optional.of(DEFAULT);
        if (process.isEmpty() || name.isEmpty()) {
            return Optional.empty();
        }
        Optional<Measure> measure = Measures.find(process.get(), name.get());
        measure.ifPresentOrElse(
                found -> checkKeys(sweep, found), () -> refuseMeasure(sweep, process.get(), name.get()));
        return measure;
    }

    private static Optional<ProcessKind> process(Section sweep) {
        if (sweep.has("process")) {
            return sweep.read("process", setting -> setting.choice(List.of(ProcessKind.values()), ProcessKind::label));
        }
        if (sweep.has(Key.PARTICLES.label())) {
            sweep.require("process", "A sweep with particles needs process = ccp.");
            return Optional.empty();
        }
        return Optional.of(ProcessKind.CP);
    }

    private static void refuseMeasure(Section sweep, ProcessKind process, String name) {
        String offered = Measures.all().stream()
                .filter(measure -> measure.process() == process)
                .map(Measure::name)
                .collect(Collectors.joining(", "));
        String sentence = "process = " + process.label() + " has no measure " + name + ". Choose from " + offered + ".";
        sweep.findings().add(sweep.mistake("measure", sentence));
    }

    private static void checkKeys(Section sweep, Measure measure) {
        String title = "process = " + measure.process().label() + ", measure = " + measure.name();
        List<Key> keys = List.of(Key.values()).stream()
                .filter(key -> Vocabulary.SWEEP.contains(key.label()))
                .toList();
        String taken =
                keys.stream().filter(measure.keys()::contains).map(Key::label).collect(Collectors.joining(", "));
        for (Key key : keys) {
            if (measure.required().contains(key)) {
                sweep.require(key.label(), "Add it: " + title + " needs it.");
            }
            if (sweep.has(key.label()) && !measure.keys().contains(key)) {
                String sentence = "This key does not apply to " + title + ", which takes " + taken + ". Remove it.";
                sweep.findings().add(sweep.mistake(key.label(), sentence));
            }
        }
    }
}
