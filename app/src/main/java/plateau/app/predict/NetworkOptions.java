package plateau.app.predict;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import plateau.app.campaign.SingleNetwork;
import plateau.app.error.Refusal;
import plateau.physics.plan.Rate;
import plateau.physics.theory.network.NetworkMethod;
import plateau.physics.theory.network.NetworkTheory;
import plateau.physics.theory.question.NetworkQuestion;

/** The options that name a user's network, and the questions that can be asked of it. */
final class NetworkOptions {
    @Option(names = "--file", paramLabel = "FILE", order = 20, description = "The network, for --graph edges.")
    private @Nullable String file;

    @Option(names = "--rate", paramLabel = "RATE", order = 21, description = "per-site (the default) or per-edge.")
    private @Nullable String rate;

    @Option(
            names = "--method",
            paramLabel = "METHOD",
            order = 22,
            description = "degree, spectral or pair. Default: pair for the critical point, spectral for the density.")
    private @Nullable String method;

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 23,
            description = "How to read the file, as in a campaign's graph block: weights=ignore. May be repeated.")
    private List<String> keys = new ArrayList<>();

    boolean hasFile() {
        return file != null;
    }

    void refuseAny() {
        if (file != null || rate != null || method != null || !keys.isEmpty()) {
            throw Refusal.badInput("--file, --rate, --method and --set apply to --graph edges only. Leave them out.");
        }
    }

    /** The method asked for, or else the best that gives the quantity. */
    NetworkMethod method(Quantity quantity) {
        NetworkMethod best = switch (quantity) {
            case CRITICAL_POINT -> NetworkMethod.PAIR;
            case DENSITY -> NetworkMethod.SPECTRAL;
            default -> throw Refusal.badInput("On a network, the theory gives critical-point and density only.");
        };
        NetworkMethod chosen = method == null ? best : EnumWords.parse(NetworkMethod.class, "method", method);
        if (quantity == Quantity.DENSITY && chosen != best) {
            throw Refusal.badInput("The " + chosen.label()
                    + " method gives critical-point only. For the density, give --method spectral.");
        }
        return chosen;
    }

    /** Reads the network, once the options are known to be right. */
    List<QuestionChooser.Posed> pose(PredictRequest request) {
        NetworkMethod chosen = method(request.quantity());
        Rate parsed = rate == null ? Rate.PER_SITE : EnumWords.parse(Rate.class, "rate", rate);
        for (NumberOption option : request.lists().keySet()) {
            if (option != NumberOption.LAMBDA) {
                throw Refusal.badInput(option.option() + " does not apply to a network. Leave it out.");
            }
        }
        List<Case> cases = Case.product(request.lists());
        boolean density = request.quantity() == Quantity.DENSITY;
        if (density) {
            cases.forEach(Case::lambda);
        }
        if (file == null) {
            throw Refusal.badInput("--graph edges needs --file. Add it.");
        }
        SingleNetwork read = SingleNetwork.read(file, keys);
        NetworkTheory theory = new NetworkTheory(read.network(), parsed == Rate.PER_SITE);
        List<String> notes = new ArrayList<>(read.notes());
        notes.add("This is the " + chosen.label() + " method, with the " + parsed.label() + " rate."
                + (density ? " Its density is an upper bound for the process that starts full." : ""));
        return cases.stream()
                .map(given -> new QuestionChooser.Posed(
                        given,
                        density
                                ? new NetworkQuestion.MeanDensity(theory, given.lambda())
                                : new NetworkQuestion.Threshold(theory, chosen),
                        notes))
                .toList();
    }
}
