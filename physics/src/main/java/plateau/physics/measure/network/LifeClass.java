package plateau.physics.measure.network;

import plateau.physics.kernel.restart.Parts;

/**
 * The classes of configurations, each with a number. They tell what the length of a life depends on most: the part that the
 * particles are on, the power of 3 of their count, and for up to three particles whether one is on the part's centre, such as a hub.
 * With more particles they tell instead whether any is {@link Upstream}.
 */
final class LifeClass {
    static final int PER_PART = 32;
    static final int COUNT = PER_PART * Parts.MOST;

    private static final int MOST_TO_TELL_THE_CENTRE = 3;

    private LifeClass() {}

    /** The sizes are 1, 2 to 3, 4 to 9, and so on. */
    static int of(int part, int particles, boolean onCentre, boolean upstream) {
        int size = 0;
        for (long most = 1; most < particles && 2 * size + 2 < PER_PART; most *= 3) {
            size++;
        }
        return part * PER_PART + 2 * size + ((particles <= MOST_TO_TELL_THE_CENTRE ? onCentre : upstream) ? 1 : 0);
    }

    static int part(int lifeClass) {
        return lifeClass / PER_PART;
    }

    /** The class of the same part and size, with an empty centre and nothing upstream. */
    static int withoutCentre(int lifeClass) {
        return lifeClass & ~1;
    }

    static boolean isLone(int lifeClass) {
        return withoutCentre(lifeClass) % PER_PART == 0;
    }
}
