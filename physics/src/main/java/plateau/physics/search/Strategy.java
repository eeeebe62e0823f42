package plateau.physics.search;

import java.util.List;
import java.util.Optional;
import plateau.physics.result.Extrapolation;
import plateau.physics.result.Flag;

/** How the threshold of one kind of graph is searched. It knows neither the precision nor the cap. */
sealed interface Strategy permits LatticeStrategy, PeakStrategy, ConservedStrategy {
    /**
     * What the finished rounds show, and what would help most.
     *
     * @param main the one of the answers to which the precision applies; empty while the search has more ground to cover
     * @param exhausted whether more work would hardly reduce its error
     * @param wantsMore whether another answer needs the next round, however precise the main one is
     * @param next empty if there is nowhere left to look
     */
    record Proposal(
            List<Extrapolation> answers,
            Optional<Extrapolation> main,
            boolean exhausted,
            boolean wantsMore,
            List<Visit> next) {
        Proposal(List<Extrapolation> answers, Optional<Extrapolation> main, boolean exhausted, List<Visit> next) {
            this(answers, main, exhausted, false, next);
        }
    }

    /** Whether more work may rid an answer of a flag. */
    static boolean isCurable(Extrapolation answer) {
        return answer.flags().stream()
                .anyMatch(flag -> flag.isCuredByLength() || flag == Flag.NOT_CONVERGED || flag == Flag.COARSE_SCAN);
    }

    /** The row that stands for the answer while there is none. */
    Extrapolation withoutAnswer(String why);

    /** Takes the theory's estimate of the threshold. */
    List<Visit> first(double guess);

    Proposal after(History history);
}
