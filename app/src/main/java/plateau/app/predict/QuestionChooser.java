package plateau.app.predict;

import static plateau.app.predict.NumberOption.INITIAL;
import static plateau.app.predict.NumberOption.ORDER;
import static plateau.app.predict.NumberOption.PSI;
import static plateau.app.predict.NumberOption.SIZE;
import static plateau.app.predict.NumberOption.TIME;
import static plateau.app.predict.NumberOption.UNTIL;

import java.util.ArrayList;
import java.util.List;
import plateau.app.error.Refusal;
import plateau.physics.theory.Expansion;
import plateau.physics.theory.Hamiltonian;
import plateau.physics.theory.MeanField;
import plateau.physics.theory.question.CriticalPoint;
import plateau.physics.theory.question.Density;
import plateau.physics.theory.question.DensityInTime;
import plateau.physics.theory.question.Escape;
import plateau.physics.theory.question.ExactQuestion;
import plateau.physics.theory.question.FiniteTimeRate;
import plateau.physics.theory.question.LogLifetime;
import plateau.physics.theory.question.PathFromPoint;
import plateau.physics.theory.question.Portrait;
import plateau.physics.theory.question.Question;
import plateau.physics.theory.question.StationaryRate;
import plateau.physics.theory.question.Times;
import plateau.physics.theory.question.Variance;

/** Chooses the question for one case, and refuses options that it would ignore. */
final class QuestionChooser {
    private static final double DEFAULT_UNTIL = 10;

    /**
     * A case and its question.
     *
     * @param notes what was assumed in choosing it
     */
    record Posed(Case given, Question question, List<String> notes) {}

    private final PredictRequest request;
    private final Case given;
    private final GraphOptions graph;
    private final List<String> notes = new ArrayList<>();

    private QuestionChooser(PredictRequest request, Case given) {
        this.request = request;
        this.given = given;
        graph = new GraphOptions(request.graph(), given);
    }

    static Posed pose(PredictRequest request, Case given) {
        QuestionChooser questions = new QuestionChooser(request, given);
        Question question = questions.choose();
        if (given.has(SIZE) && !(question instanceof ExactQuestion) && !(question instanceof LogLifetime)) {
            questions.notes.add("This prediction is for a large graph, and does not depend on --size.");
        }
        return new Posed(given, question, List.copyOf(questions.notes));
    }

    private Question choose() {
        return switch (request.quantity()) {
            case DENSITY -> density();
            case CRITICAL_POINT -> new CriticalPoint(expansion(), !given.has(ORDER));
            case VARIANCE ->
                graph.isExact()
                        ? new ExactQuestion.Fluctuation(graph.exact())
                        : new Variance(expansion(), given.lambda());
            case RATE_FUNCTION -> rateFunction();
            case LIFETIME -> lifetime();
            case RELAXATION -> relaxation();
            case DISTRIBUTION -> distribution();
            case INSTANTON -> request.portrait() ? portrait() : instanton();
        };
    }

    private Question density() {
        if (graph.isExact()) {
            return new ExactQuestion.MeanDensity(graph.exact());
        }
        return new Density(expansion(), given.lambda(), !given.has(ORDER));
    }

    private Question rateFunction() {
        if (!given.has(TIME)) {
            refuse("without --time", INITIAL);
            return new StationaryRate(expansion(), given.lambda(), given.find(NumberOption.DENSITY));
        }
        requireMeanField("rate function at a finite time");
        return new FiniteTimeRate(
                given.lambda(), given.initial(), given.require(TIME), given.find(NumberOption.DENSITY));
    }

    private Question lifetime() {
        if (graph.isExact()) {
            return new ExactQuestion.Extinction(graph.exact(), given.initial());
        }
        refuse("except to the exact lifetime of the complete graph", INITIAL);
        return new LogLifetime(expansion(), given.lambda(), graph.sites());
    }

    private Question relaxation() {
        if (given.has(TIME)) {
            refuse("beside --time", UNTIL);
        }
        Times times = new Times(given.find(TIME).orElse(given.find(UNTIL).orElse(DEFAULT_UNTIL)), !given.has(TIME));
        return graph.isExact()
                ? new ExactQuestion.Series(graph.exact(), given.initial(), times)
                : new DensityInTime(expansion(), given.lambda(), given.initial(), times);
    }

    private Question distribution() {
        refuse("to the exact distribution", ORDER);
        if (!given.has(TIME)) {
            refuse("without --time", INITIAL);
        }
        return new ExactQuestion.Distribution(graph.exact(), given.initial(), given.find(TIME));
    }

    private Question portrait() {
        refuse("to the phase portrait", INITIAL, PSI, TIME);
        if (request.langevin() || request.path().isPresent()) {
            throw Refusal.badInput("--portrait shows the true paths of all kinds. Leave out --path and --langevin.");
        }
        requireMeanField("phase portrait");
        return new Portrait(given.lambda());
    }

    private Question instanton() {
        Hamiltonian hamiltonian = request.langevin() ? Hamiltonian.LANGEVIN : Hamiltonian.EXACT;
        if (given.has(PSI) && request.path().isPresent()) {
            throw Refusal.badInput("--path chooses the initial psi itself. Give --path or --psi, not both.");
        }
        if (given.has(PSI)) {
            return motion(hamiltonian, given.initial(), given.require(PSI));
        }
        PathKind path = request.path().orElse(PathKind.ESCAPE);
        if (path != PathKind.ESCAPE) {
            return motion(hamiltonian, start(path), path.psi());
        }
        refuse("to the escape path, which has no start; --psi or --path chooses another", INITIAL, TIME);
        Expansion expansion = request.langevin() ? requireMeanField("Langevin path") : expansion();
        return new Escape(expansion, given.lambda(), hamiltonian);
    }

    private double start(PathKind path) {
        double plateau = new MeanField(given.lambda()).plateau();
        double phi = given.find(INITIAL).orElse(path.phi(plateau));
        if (path == PathKind.PERIODIC && !(phi > 0 && phi < plateau)) {
            throw Refusal.badInput("A periodic path needs --lambda above 1, and --initial between 0 and 1 - 1/lambda.");
        }
        if ((path == PathKind.EMPTY && phi <= plateau) || (path == PathKind.FULL && phi == 0)) {
            throw Refusal.badInput("From this density the path is of another kind. Raise --initial.");
        }
        return phi;
    }

    private Question motion(Hamiltonian hamiltonian, double phi, double psi) {
        requireMeanField("path from a given start");
        if (given.find(TIME).orElse(1) == 0) {
            throw Refusal.badInput("A path needs some time. Raise --time above 0.");
        }
        return new PathFromPoint(hamiltonian, given.lambda(), phi, psi, given.find(TIME));
    }

    private Expansion expansion() {
        Quantity quantity = request.quantity();
        Expansion expansion = graph.expansion(quantity.highestOrder(), quantity.label());
        if (expansion.order() >= 2 && request.graph().isEmpty() && !given.has(NumberOption.DIMENSION)) {
            notes.add("This is for the tree. For a lattice, give --dimension.");
        }
        return expansion;
    }

    private Expansion requireMeanField(String what) {
        if (graph.hasFiniteDegree() && !given.has(ORDER)) {
            notes.add("The " + what + " is known in mean field only, so it does not depend on the graph.");
        }
        return graph.expansion(0, what);
    }

    private void refuse(String where, NumberOption... parameters) {
        for (NumberOption parameter : parameters) {
            if (given.has(parameter)) {
                throw Refusal.badInput(parameter.option() + " does not apply " + where + ". Leave it out.");
            }
        }
    }
}
