import plateau.physics.plan.Parameter;
import plateau.physics.plan.Hypercubic;
import plateau.physics.plan.Graphs;
import plateau.physics.plan.GraphSpec;
import plateau.physics.plan.Parameters;
import plateau.physics.plan.Point;
import plateau.physics.plan.ProcessKind;
import plateau.physics.replica.Replica;

/** The work of speed.sh's overhead campaign, without actors, journal or files. Arguments: replicas, ticks. */
public final class BareKernel {
    private BareKernel() {}

    public static void main(String[] arguments) {
        int replicas = Integer.parseInt(arguments[0]);
        long ticks = Long.parseLong(arguments[1]);
        Parameters parameters = Parameters.NONE.with(Parameter.LAMBDA, 2.0);
        Point point = new Point("bench", 1, ProcessKind.CP, "stationary", Hypercubic.torus(6, 3), parameters);
        Graphs graphs = new Graphs(digest -> {
            throw new IllegalStateException("a lattice needs no network");
        });
        for (int index = 0; index < replicas; index++) {
            Replica replica = Replica.start(point, index, replicas, graphs);
            while (!replica.reached(ticks)) {
                replica.advance(ticks);
            }
        }
    }
}
