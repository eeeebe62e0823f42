package plateau.app.predict;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Gathers the notes of many predictions, so that each is said once, with the cases that it concerns. */
final class Notes {
    private Notes() {}

    static List<String> of(List<NumberOption> varied, List<Prediction> predictions) {
        Map<String, List<Case>> concerned = new LinkedHashMap<>();
        for (Prediction prediction : predictions) {
            for (String note : prediction.notes()) {
                concerned.computeIfAbsent(note, absent -> new ArrayList<>()).add(prediction.given());
            }
        }
        return concerned.entrySet().stream()
                .map(note -> prefix(note.getValue(), varied, predictions.size()) + note.getKey())
                .toList();
    }

    private static String prefix(List<Case> cases, List<NumberOption> varied, int all) {
        if (cases.size() == all) {
            return "";
        }
        return cases.get(0).describe(varied) + (cases.size() == 1 ? "" : " and " + (cases.size() - 1) + " more") + ": ";
    }
}
