package plateau.app.network.declared;

import java.io.IOException;
import java.io.Reader;
import java.util.Objects;
import javax.xml.XMLConstants;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import plateau.app.network.build.LabelledNetwork;
import plateau.app.network.input.NetworkText;
import plateau.app.network.input.Place;

/** Walks through XML with Java's streaming parser. It follows no DTD, entity or schema, so it reads nothing but the file. */
final class XmlElements {
    /** Reads a network, starting inside the root element. */
    interface Document {
        LabelledNetwork read(XmlElements xml) throws XMLStreamException;
    }

    private final NetworkText text;
    private final Characters characters;
    private final XMLStreamReader xml;

    private XmlElements(NetworkText text, Characters characters) throws XMLStreamException {
        this.text = text;
        this.characters = characters;
        XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
        factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
        // Java counts plain escapes such as &amp; against these limits. Without a DTD no entity can expand.
        factory.setProperty("jdk.xml.maxGeneralEntitySizeLimit", 0);
        factory.setProperty("jdk.xml.totalEntitySizeLimit", 0);
        xml = factory.createXMLStreamReader(characters);
    }

    static LabelledNetwork read(NetworkText text, String root, Document document) throws IOException {
        Characters characters = new Characters(text);
        try {
            XmlElements elements = new XmlElements(text, characters);
            if (!elements.nextChild() || !elements.name().equals(root)) {
                throw text.error("is XML, but does not start with <" + root + ">.");
            }
            return document.read(elements);
        } catch (XMLStreamException malformed) {
            if (malformed.getNestedException() instanceof IOException unreadable) {
                throw unreadable;
            }
            long line = malformed.getLocation() == null
                    ? 1
                    : malformed.getLocation().getLineNumber();
            String cause = String.valueOf(malformed.getMessage()).replaceFirst("(?s).*?Message: ", "");
            throw text.error("is not well-formed XML at line " + (characters.linesAbove + Math.max(1, line)) + ": "
                    + cause.replaceAll("\\p{Cc}", " "));
        }
    }

    /** Moves to the next element within the present one, or returns false at its end. */
    boolean nextChild() throws XMLStreamException {
        while (xml.hasNext()) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT || event == XMLStreamConstants.END_ELEMENT) {
                return event == XMLStreamConstants.START_ELEMENT;
            }
        }
        return false;
    }

    /** Reads what follows the root, which must be well-formed too. That rules out a second document. */
    void finish() throws XMLStreamException {
        nextChild();
    }

    /** Passes the present element, and returns the text that stands directly in it. */
    String content() throws XMLStreamException {
        StringBuilder content = new StringBuilder();
        for (long depth = 1; depth > 0; ) {
            int event = next();
            if (event == XMLStreamConstants.START_ELEMENT) {
                depth++;
            } else if (event == XMLStreamConstants.END_ELEMENT) {
                depth--;
            } else if (depth == 1 && (event == XMLStreamConstants.CHARACTERS || event == XMLStreamConstants.CDATA)) {
                text.checkLength(content.append(xml.getText()).length(), "an attribute");
            }
        }
        return content.toString();
    }

    private int next() throws XMLStreamException {
        characters.sinceEvent = 0;
        return xml.next();
    }

    String name() {
        return xml.getLocalName();
    }

    /** Empty if the present element lacks it. */
    String attribute(String name) {
        return Objects.requireNonNullElse(xml.getAttributeValue(null, name), "");
    }

    Place place() {
        String ends = name().equals("edge")
                ? " source='" + attribute("source") + "' target='" + attribute("target") + "'"
                : "";
        return Place.of(characters.linesAbove + xml.getLocation().getLineNumber(), "<" + name() + ends + ">");
    }

    RuntimeException secondGraph() {
        return text.error(place(), "starts a second graph. Save each in a file of its own.");
    }

    RuntimeException notFlat() {
        return text.error(
                place(),
                "is not read: Plateau takes one flat graph, without hyperedges, nested graphs or links to other files.");
    }

    /** The text from its first character that is no space, where XML must begin. */
    private static final class Characters extends Reader {
        private final NetworkText text;
        private final long linesAbove;
        private String piece = "";
        private int index;

        /** The parser holds a whole tag or comment in memory. */
        private long sinceEvent;

        Characters(NetworkText text) throws IOException {
            this.text = text;
            while (piece.isEmpty() && advance()) {
                piece = piece.stripLeading();
            }
            linesAbove = Math.max(0, text.line() - 1);
        }

        private boolean advance() throws IOException {
            String next = text.nextPiece();
            piece = next == null ? "" : text.goesOn() ? next : next + "\n";
            index = 0;
            return next != null;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            if (index == piece.length() && !advance()) {
                return -1;
            }
            int count = Math.min(length, piece.length() - index);
            piece.getChars(index, index + count, buffer, offset);
            index += count;
            sinceEvent += count;
            text.checkLength(sinceEvent, "an attribute or a comment");
            return count;
        }

        @Override
        public void close() {}
    }
}
