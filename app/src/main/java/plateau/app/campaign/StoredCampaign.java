package plateau.app.campaign;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import plateau.app.error.Refusal;
import plateau.app.network.LabelStore;
import plateau.app.network.NetworkStore;
import plateau.physics.graph.Network;

/**
 * A campaign in its results folder: a file with its {@link ResolvedCampaign#text text}, and copies of its networks. It
 * needs nothing outside the folder, which may be moved.
 */
public final class StoredCampaign {
    private StoredCampaign() {}

    /** Stores the networks and labels that are missing or damaged. Call it before storing the text that refers to them. */
    public static void writeNetworks(Path folder, ResolvedCampaign campaign) {
        try {
            for (Network network : campaign.networks().values()) {
                NetworkStore.write(folder, network);
            }
            LabelStore.write(folder, campaign.labels());
            for (Map.Entry<String, String> name : campaign.fileNames().entrySet()) {
                NetworkStore.writeOriginalName(folder, name.getKey(), name.getValue());
            }
        } catch (IOException unwritable) {
            throw Refusal.failure("Cannot store a network in " + folder + " (" + unwritable.getMessage()
                    + "). Check its permissions and the free space.");
        }
    }

    /** The file that holds what {@link Network#write} wrote. */
    public static Path networkFile(Path folder, String digest) {
        return folder.resolve(NetworkStore.relativePath(digest));
    }

    /** Reads a stored text, wherever in the folder it lies, with overrides as in {@link CampaignReader#read}. */
    public static ResolvedCampaign read(Path folder, Path file, List<String> overrides) {
        return CampaignReader.read(file, overrides, folder, Map.of());
    }

    /**
     * The campaign to store and run in place of a stored text, unless {@link Growth} refuses the wanted one. The stored
     * copies of the wanted networks need not be sound.
     */
    public static ResolvedCampaign grow(Path folder, Path file, ResolvedCampaign wanted) {
        ResolvedCampaign stored = CampaignReader.read(file, List.of(), folder, wanted.networks());
        Growth.check(stored.campaign(), wanted.campaign(), folder);
        return AddedTimes.mark(stored.campaign(), wanted);
    }
}
