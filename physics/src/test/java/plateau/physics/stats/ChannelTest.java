package plateau.physics.stats;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ChannelTest {
    @ParameterizedTest
    @EnumSource(Channel.Family.class)
    void noPointHasTwoChannelsWithOneNumber(Channel.Family family) {
        assertThat(Stream.of(Channel.values())
                        .filter(channel -> channel.family() == family || channel.family() == Channel.Family.ALL)
                        .map(Channel::number))
                .doesNotHaveDuplicates();
    }
}
