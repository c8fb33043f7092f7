package org.planish.scan.read;

import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.MissingResourceException;
import java.util.Objects;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** XML, element by element. A document type is refused, so no entity is expanded or fetched. */
public final class XmlInput {
  private static final int DEEPEST = 64;

  private final String name;
  private final XMLStreamReader reader;
  private final StringBuilder text = new StringBuilder();
  private int depth;

  /** Reads from a stream that the caller closes. */
  public XmlInput(String name, InputStream in) throws IOException {
    this.name = name;
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    try {
      // Given bytes, the parser would print its own complaints about their encoding.
      reader =
          factory.createXMLStreamReader(
              new InputStreamReader(TextFile.narrow(in), StandardCharsets.UTF_8));
    } catch (XMLStreamException e) {
      throw Damage.at(name, "the XML does not begin as it should");
    }
  }

  /** How many elements are open. */
  public int depth() {
    return depth;
  }

  /** Goes to the next child of the open element at this depth; false once that has ended. */
  public boolean nextChild(int parentDepth) {
    text.setLength(0);
    try {
      while (reader.hasNext()) {
        int event = reader.next();
        if (event == XMLStreamConstants.DTD) {
          throw new InputException(
              place(),
              "the XML declares a document type, whose entities Planish does not expand",
              "Export the scan again.");
        } else if (event == XMLStreamConstants.START_ELEMENT) {
          ReadLimits.check(name, ++depth, DEEPEST, "levels of XML");
          if (depth == parentDepth + 1) {
            return true;
          }
        } else if (event == XMLStreamConstants.END_ELEMENT && --depth < parentDepth) {
          return false;
        } else if (reader.isCharacters()
            && depth == parentDepth
            && text.length() < ReadLimits.HEADER_BYTES) {
          text.append(reader.getTextCharacters(), reader.getTextStart(), reader.getTextLength());
        }
      }
      return false;
    } catch (XMLStreamException | MissingResourceException e) {
      // The parser lacks the wording for some of its own complaints.
      throw Damage.at(place(), "the XML is malformed or cut short");
    }
  }

  /** The text that the last step passed. */
  public String text() {
    return text.toString().strip();
  }

  /** The element's name without its prefix. */
  public String element() {
    return reader.getLocalName();
  }

  public String namespace() {
    return Objects.requireNonNullElse(reader.getNamespaceURI(), "");
  }

  public String namespaceOf(String prefix) {
    return Objects.requireNonNullElse(reader.getNamespaceURI(prefix), prefix);
  }

  /** The attribute's value, whatever its prefix; empty when there is none. */
  public String attribute(String attribute) {
    return Objects.requireNonNullElse(reader.getAttributeValue(null, attribute), "");
  }

  public Map<String, String> attributes() {
    Map<String, String> all = new HashMap<>();
    for (int i = 0; i < reader.getAttributeCount(); i++) {
      all.put(reader.getAttributeLocalName(i), reader.getAttributeValue(i));
    }
    return Map.copyOf(all);
  }

  public String place() {
    return name + ", line " + Math.max(1, reader.getLocation().getLineNumber());
  }
}
