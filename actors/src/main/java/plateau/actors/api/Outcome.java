package plateau.actors.api;

/** How a run ended. In every case the stored state can be resumed. */
public sealed interface Outcome {
    /** Every point has finished. */
    record Complete() implements Outcome {}

    /**
     * The run was told to stop.
     *
     * @param saved false if some turn could not be saved in time, and will be done again
     */
    record Stopped(boolean saved) implements Outcome {}

    /**
     * Some points were given up while the others finished, or the run could not go on.
     *
     * @param cause a sentence with the cause and the cure
     */
    record Failed(String cause) implements Outcome {}
}
