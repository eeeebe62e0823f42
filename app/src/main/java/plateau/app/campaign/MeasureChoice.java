package plateau.app.campaign;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import plateau.physics.measure.Measure;
import plateau.physics.measure.catalog.Measures;
import plateau.physics.plan.Parameter;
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
        if (sweep.has(Parameter.PARTICLES.key())) {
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
        measure.parameters().stream()
                .filter(Parameter::isRequired)
                .forEach(each -> sweep.require(each.key(), "Add it: " + title + " needs it."));
        if (measure.isSearch()) {
            sweep.require(Parameter.PRECISION.key(), "Add the error that you want for lambda, as in precision = 1e-3.");
        }
        List<String> taken = measure.parameters().stream().map(Parameter::key).toList();
        for (Parameter<?> parameter : Vocabulary.OF_MEASURES) {
            if (sweep.has(parameter.key()) && !taken.contains(parameter.key())) {
                String sentence = "This key does not apply to " + title
                        + reason(parameter, measure)
                                .map(why -> ", because " + why + ". Remove it, or use " + takers(parameter) + ".")
                                .orElse(", which takes " + String.join(", ", taken) + ". Remove it.");
                sweep.findings().add(sweep.mistake(parameter.key(), sentence));
            }
        }
    }

    /** Why a measure lacks a key that varies the model. */
    private static Optional<String> reason(Parameter<?> parameter, Measure measure) {
        boolean conserved = measure.process() == ProcessKind.CCP;
        if (parameter.equals(Parameter.FIELD)) {
            return Optional.of(
                    conserved
                            ? "the number of particles is fixed"
                            : "in a field the process never dies out, and has no threshold");
        }
        if (parameter.equals(Parameter.LAMBDA_CHANGES)) {
            return Optional.of(conserved ? "it has no lambda to change" : "its result belongs to one constant lambda");
        }
        return Optional.of("a stationary state does not depend on its start")
                .filter(why -> parameter.equals(Parameter.START));
    }

    private static String takers(Parameter<?> parameter) {
        return Measures.all().stream()
                .filter(measure -> measure.parameters().contains(parameter))
                .map(Measure::name)
                .collect(Collectors.joining(", ", "one of these measures of the cp: ", ""));
    }
}
