package plateau.actors.aggregator;

import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.util.List;
import plateau.actors.journal.EventSourcedState;
import plateau.physics.codec.Codec;
import plateau.physics.replica.Block;
import plateau.physics.replica.Ledger;

/** What a point aggregator journals. */
public sealed interface LedgerEvent {

    Codec<Block> BLOCK = Codec.BYTES.as(Block::toBytes, Block::fromBytes);
    Codec<Ledger> LEDGER = Codec.BYTES.as(Ledger::toBytes, Ledger::fromBytes);

    /** The blocks of one lease. */
    record Counted(List<Block> blocks) implements LedgerEvent {}

    /** The ledger was rebuilt from the checkpoints, or cleared. */
    record Replaced(Ledger ledger) implements LedgerEvent {}

    /** The ledger of a point that now has so many replicas, which may be more than when the events were written. */
    static EventSourcedState<LedgerEvent, Ledger> definition(int replicas) {
        return new EventSourcedState<>(
                Ledger.empty(replicas),
                LedgerEvent::fold,
                new Codec<>(LedgerEvent::write, LedgerEvent::read),
                LEDGER.as(ledger -> ledger, stored -> stored.withReplicas(replicas)));
    }

    private static Ledger fold(Ledger ledger, LedgerEvent event) {
        if (event instanceof Replaced replaced) {
            return replaced.ledger().withReplicas(ledger.replicas());
        }
        Ledger sum = ledger;
        for (Block block : ((Counted) event).blocks()) {
            sum = sum.add(block);
        }
        return sum;
    }

    private static void write(LedgerEvent event, DataOutputStream out) throws IOException {
        if (event instanceof Counted counted) {
            out.writeByte('C');
            BLOCK.list().write(counted.blocks(), out);
        } else if (event instanceof Replaced replaced) {
            out.writeByte('R');
            LEDGER.write(replaced.ledger(), out);
        }
    }

    private static LedgerEvent read(DataInputStream in) throws IOException {
        return switch (in.readByte()) {
            case 'C' -> new Counted(BLOCK.list().read(in));
            case 'R' -> new Replaced(LEDGER.read(in));
            default -> throw new IOException("an unknown event");
        };
    }
}
