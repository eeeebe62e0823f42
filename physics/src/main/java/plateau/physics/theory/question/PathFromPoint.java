package plateau.physics.theory.question;

import java.util.Arrays;
import java.util.OptionalDouble;
import plateau.physics.result.Table;
import plateau.physics.theory.Hamiltonian;
import plateau.physics.theory.Trajectory;

/**
 * The mean-field path from a point of phase space. With Gaussian noise, the true path stands beside it.
 *
 * @param time empty to follow the path to its end, over one period, or until a typical one has settled
 */
public record PathFromPoint(Hamiltonian hamiltonian, double lambda, double phi, double psi, OptionalDouble time)
        implements Question {
    private static final int INTERVALS = 400;

    /** In relaxation times. */
    private static final double SETTLING = 10;

    private static final double LONGEST = 1000;

    @Override
    public Answer answer() {
        double relaxationTime = 1 / Math.max(Math.abs(lambda - 1), psi == 0 ? 0.1 : 1e-3);
        double longest = LONGEST * relaxationTime;
        boolean mayLoop = hamiltonian.energy(lambda, phi, psi) < 0;
        double period = mayLoop ? Trajectory.period(hamiltonian, lambda, phi, psi, longest) : Double.NaN;
        double natural = psi == 0 ? SETTLING * relaxationTime : longest;
        double end = time.orElse(Double.isNaN(period) ? natural : period);
        Trajectory trajectory = new Trajectory(hamiltonian, lambda, phi, psi, end);
        Table table = table(trajectory);
        Answer answer = Answer.ofPath(table, trajectory.energy(), trajectory.action())
                .with("duration", trajectory.duration())
                .noting(
                        time.isPresent() && trajectory.duration() < end,
                        "The path ends before the time asked for, where psi diverges.")
                .noting(
                        Arrays.stream(table.column("phi")).anyMatch(density -> density > 1 + 1e-6),
                        "Gaussian noise carries phi above 1, which the process cannot reach.");
        return Double.isNaN(period) ? answer : answer.with("period", period);
    }

    private Table table(Trajectory trajectory) {
        double[] times = EvenPoints.of(0, trajectory.duration(), INTERVALS);
        Table table = trajectory.at(times).appendTo(Table.EMPTY.with("time", times), "");
        if (hamiltonian == Hamiltonian.EXACT) {
            return table;
        }
        Trajectory truth = new Trajectory(Hamiltonian.EXACT, lambda, phi, psi, trajectory.duration());
        return truth.at(times).appendTo(table, Answer.MEAN_FIELD);
    }
}
