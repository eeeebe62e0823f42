package plateau.app.network.build;

import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import plateau.app.network.input.Place;

/** Finds a site by its label, spelt in any way that its network's file could have spelt it. */
public final class SiteLookup {
    private static final int EXAMPLES = 3;

    private final SiteLabels labels;
    private final boolean numbered;
    private KeyIndex sites = new KeyIndex();

    public SiteLookup(SiteLabels labels) {
        this.labels = labels;
        numbered = IntStream.range(0, labels.size()).mapToObj(labels::get).allMatch(LabelKeys::isWholeNumber)
                && index(true);
        if (!numbered) {
            index(false);
        }
    }

    /** Returns whether the keys are distinct, which those of 7 and 007 are not as numbers. */
    private boolean index(boolean asNumbers) {
        sites = new KeyIndex();
        boolean distinct = true;
        for (int site = 0; site < labels.size(); site++) {
            long key = asNumbers ? LabelKeys.keyOfNumber(labels.get(site)) : LabelKeys.keyOfName(labels.get(site));
            if (sites.get(key) == KeyIndex.ABSENT) {
                sites.put(key, site);
            } else {
                distinct = false;
            }
        }
        return distinct;
    }

    public OptionalInt find(String label) {
        if (numbered && !LabelKeys.isWholeNumber(label)) {
            return OptionalInt.empty();
        }
        int site = sites.get(numbered ? LabelKeys.keyOfNumber(label) : LabelKeys.keyOfName(label));
        return site == KeyIndex.ABSENT ? OptionalInt.empty() : OptionalInt.of(site);
    }

    /** A sentence for a user whose label was not found. */
    public String advice(String unknown) {
        return IntStream.range(0, labels.size())
                .mapToObj(labels::get)
                .filter(label -> label.equalsIgnoreCase(unknown)
                        || label.equals(NetworkBuilder.left(unknown))
                        || label.equals(NetworkBuilder.right(unknown)))
                .findFirst()
                .map(label -> "Did you mean " + Place.quoted(label) + "?")
                .orElseGet(() -> IntStream.range(0, Math.min(EXAMPLES, labels.size()))
                        .mapToObj(site -> Place.quoted(labels.get(site)))
                        .collect(Collectors.joining(", ", "Its sites have labels such as ", ".")));
    }
}
