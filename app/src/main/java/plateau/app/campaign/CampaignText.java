package plateau.app.campaign;

import com.typesafe.config.ConfigUtil;
import java.time.Duration;
import plateau.physics.plan.Campaign;
import plateau.physics.plan.Sweep;

/** Writes a campaign as a file without includes, substitutions or ranges, and with its defaults spelt out. */
final class CampaignText {
    private CampaignText() {}

    static String of(Campaign campaign) {
        StringBuilder text = new StringBuilder("campaign {\n");
        campaign.title().ifPresent(title -> line(text, 1, "name = " + quoted(title)));
        line(text, 1, "seed = " + campaign.seed());
        line(text, 1, "checkpoint-interval = " + duration(campaign.checkpointInterval()));
        line(text, 1, "sweeps {");
        for (Sweep sweep : campaign.sweeps()) {
            line(text, 2, quoted(sweep.name()) + " {");
            SweepSettings.of(sweep).forEach((key, entry) -> {
                if (entry.stored()) {
                    line(text, 3, key + " = " + SweepSettings.hocon(entry.values()));
                }
            });
            line(text, 2, "}");
        }
        line(text, 1, "}");
        return text.append("}\n").toString();
    }

    /** The reader drops invisible marks, unless they are escaped. */
    static String quoted(String text) {
        return ConfigUtil.quoteString(text).replace("\u200B", "\\u200B").replace("\uFEFF", "\\uFEFF");
    }

    private static String duration(Duration duration) {
        return duration.toMillisPart() == 0 ? duration.toSeconds() + "s" : duration.toMillis() + "ms";
    }

    private static void line(StringBuilder text, int depth, String line) {
        text.append("  ".repeat(depth)).append(line).append('\n');
    }
}
