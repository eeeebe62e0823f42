package plateau.actors;

import static org.assertj.core.api.Assertions.assertThat;

import com.typesafe.config.Config;
import com.typesafe.config.ConfigFactory;
import org.junit.jupiter.api.Test;

class JournalSettingsTest {
    /** The crash that this prevents is a rare race, and would take the test's own JVM with it. */
    @Test
    void theJournalClosesOnTheOneThreadThatReplaysIt() {
        Config settings = ConfigFactory.parseResources("plateau/actors/system/local.conf");
        Config journal = settings.getConfig("akka.persistence.journal.leveldb");
        String dispatcher = journal.getString("plugin-dispatcher");
        assertThat(journal.getString("replay-dispatcher")).isEqualTo(dispatcher);
        assertThat(settings.getConfig(dispatcher).getString("type")).isEqualTo("Dispatcher");
        assertThat(settings.getConfig(dispatcher).getInt("thread-pool-executor.fixed-pool-size"))
                .isEqualTo(1);
    }
}
