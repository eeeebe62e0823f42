package plateau.app.predict;

import plateau.physics.plan.Labelled;

/** The paths of {@code predict instanton}. */
enum PathKind implements Labelled {
    ESCAPE,
    TYPICAL,
    FULL,
    EMPTY,
    PERIODIC;

    /** The ψ(0) of the paper's figure; for all but the escape path. */
    double psi() {
        return switch (this) {
            case ESCAPE, TYPICAL -> 0;
            case FULL -> -1e-7;
            case EMPTY, PERIODIC -> 1e-8;
        };
    }

    /** A φ(0) on the side of the plateau that gives the energy of this kind its sign. */
    double phi(double plateau) {
        return switch (this) {
            case ESCAPE, TYPICAL -> 1;
            case FULL, EMPTY -> (1 + plateau) / 2;
            case PERIODIC -> plateau / 2;
        };
    }
}
