package plateau.app.network.build;

import com.carrotsearch.hppc.LongArrayList;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.LongFunction;
import java.util.function.ToLongFunction;

/** The sites of a file in the order in which they were met, each with its {@link LabelKeys key} and its label. */
final class SiteTable {
    /** Stands for a label that is the key itself, in digits. */
    static final String SAME_AS_KEY = "";

    private static final int MOST_NAMES_COMPARED = 100_000;

    private KeyIndex siteOfKey = new KeyIndex();
    private final LongArrayList keys = new LongArrayList();
    private final List<String> labels = new ArrayList<>();
    private boolean comparesSpellings;
    private Optional<List<String>> twoSpellings = Optional.empty();

    /** The site of a key, which is added if it is new. */
    int site(long key, String label) {
        int site = siteOfKey.get(key);
        if (site == KeyIndex.ABSENT) {
            site = keys.size();
            siteOfKey.put(key, site);
            keys.add(key);
            labels.add(label);
        } else if (comparesSpellings
                && twoSpellings.isEmpty()
                && !labels.get(site).equals(label)) {
            noteSpellings(key, labels.get(site), label);
        }
        return site;
    }

    int size() {
        return keys.size();
    }

    String label(int site) {
        return spelt(keys.get(site), labels.get(site));
    }

    private static String spelt(long key, String label) {
        return label.equals(SAME_AS_KEY) ? Long.toString(key) : label;
    }

    void noteSpellings(long key, String one, String other) {
        twoSpellings = Optional.of(List.of(spelt(key, one), spelt(key, other)));
    }

    /** From now on, looks for a site that is spelt in two ways, such as 007 and 7. That costs time. */
    void compareSpellings() {
        comparesSpellings = true;
    }

    Optional<List<String>> twoSpellings() {
        return twoSpellings;
    }

    /**
     * Gives the sites other labels and, where those are distinct, the keys that they would have in an edge list. So the
     * format of a file has no say in the order of its sites.
     */
    void rename(LongFunction<String> labelOfKey) {
        for (int site = 0; site < size(); site++) {
            labels.set(site, labelOfKey.apply(keys.get(site)));
        }
        if (!(labels.stream().allMatch(LabelKeys::isWholeNumber) && rekey(LabelKeys::keyOfNumber))) {
            rekey(LabelKeys::keyOfName);
        }
    }

    private boolean rekey(ToLongFunction<String> keyOfLabel) {
        long[] newKeys = labels.stream().mapToLong(keyOfLabel).toArray();
        KeyIndex sites = new KeyIndex();
        for (int site = 0; site < newKeys.length; site++) {
            if (sites.get(newKeys[site]) != KeyIndex.ABSENT) {
                return false;
            }
            sites.put(newKeys[site], site);
        }
        siteOfKey = sites;
        keys.clear();
        keys.add(newKeys);
        return true;
    }

    /** Two names that may be slips for one, such as Ann and ann. Large networks are not searched. */
    Optional<List<String>> similarNames() {
        Map<String, String> byPlainForm = new HashMap<>();
        for (int site = 0; site < size() && size() <= MOST_NAMES_COMPARED; site++) {
            String name = label(site);
            String form = Normalizer.normalize(name, Normalizer.Form.NFKC).toLowerCase(Locale.ROOT);
            String other = byPlainForm.put(form.endsWith(".") ? form.substring(0, form.length() - 1) : form, name);
            if (other != null) {
                return Optional.of(List.of(other, name));
            }
        }
        return Optional.empty();
    }

    /** The sites in the order of their keys. */
    int[] byKey() {
        long[] sorted = keys.toArray();
        Arrays.sort(sorted);
        int[] sites = new int[sorted.length];
        for (int rank = 0; rank < sorted.length; rank++) {
            sites[rank] = siteOfKey.get(sorted[rank]);
        }
        return sites;
    }

    /** Negative if there is no such site. */
    int find(long key) {
        return siteOfKey.get(key);
    }
}
