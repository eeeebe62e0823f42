package plateau.app.report;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import plateau.physics.result.CampaignResult;

/** A report, as tests read it. */
record Pages(Report report) {
    static Pages of(CampaignResult result) {
        return new Pages(Report.of(result, SiteLists.NONE, List.of()));
    }

    String page() {
        return report.page();
    }

    Set<String> paths() {
        return report.files().keySet();
    }

    String file(String path) {
        return new String(Objects.requireNonNull(report.files().get(path), path), StandardCharsets.UTF_8);
    }

    /** The SVG files by their paths. */
    Map<String, String> figures() {
        return paths().stream()
                .filter(path -> path.endsWith(".svg"))
                .collect(Collectors.toMap(path -> path, this::file));
    }

    /** Whether the page shows a figure, and does not only link it. */
    boolean shows(String name) {
        return page().contains("id=\"figure-" + name + "\"");
    }

    /** The text of an element of markup, with its spaces made plain. */
    static String text(String markup) {
        return markup.replaceAll("<[^>]*>", "").replace("&nbsp;", " ");
    }
}
