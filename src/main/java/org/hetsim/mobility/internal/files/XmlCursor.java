package org.hetsim.mobility.internal.files;

import java.util.List;
import java.util.MissingResourceException;
import javax.xml.XMLConstants;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.hetsim.input.BadInputException;
import org.hetsim.input.internal.FileFaults;
import org.hetsim.input.internal.TextFile;
import org.hetsim.input.internal.TextStream;

/** Walks the elements of an XML stream. It reads no DTD, resolves no entity and fetches nothing. */
final class XmlCursor {
  private static final int MAX_DEPTH = 100;
  private static final int MAX_KEPT_CHARS = 100_000;
  private static final String MAX_ATTRIBUTES = "10000";
  private static final String JDK_PROPERTY = "http://www.oracle.com/xml/jaxp/properties/";
  private static final List<String> UNLIMITED =
      List.of("totalEntitySizeLimit", "maxGeneralEntitySizeLimit", "maxElementDepth");
  private static final String PARSER_PREFIX = "Message: ";

  private final TextStream text;
  private final XMLStreamReader xml;
  private final int blankLines;
  private final StringBuilder prologue = new StringBuilder();
  private int depth;
  private int line;

  XmlCursor(TextStream text) {
    this.text = text;
    // XML allows nothing before its declaration, but pasting often leaves blank lines there.
    this.blankLines = text.skipBlanks();
    XMLInputFactory factory = XMLInputFactory.newDefaultFactory();
    factory.setProperty(XMLInputFactory.SUPPORT_DTD, false);
    factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
    factory.setProperty(XMLConstants.ACCESS_EXTERNAL_DTD, "");
    // The JDK's limits differ between its releases, and count each &amp; as an entity. Without a
    // DTD nothing expands, and this class limits the size of an item and the depth itself.
    for (String limit : UNLIMITED) {
      factory.setProperty(JDK_PROPERTY + limit, "0");
    }
    factory.setProperty(JDK_PROPERTY + "elementAttributeLimit", MAX_ATTRIBUTES);
    text.startItem(blankLines + 1, TextStream.MAX_ITEM_CHARS);
    try {
      this.xml = factory.createXMLStreamReader(text);
    } catch (XMLStreamException e) {
      throw malformed(e, text.faults(), blankLines);
    }
  }

  FileFaults faults() {
    return text.faults();
  }

  /** Moves to the root element and returns its name. */
  String root() {
    for (int event = next(); event != XMLStreamConstants.START_ELEMENT; event = next()) {
      if (event == XMLStreamConstants.COMMENT && prologue.length() < MAX_KEPT_CHARS) {
        prologue.append(xml.getText());
      }
    }
    return name();
  }

  /** Returns the text of the comments before the root. */
  String prologue() {
    return prologue.toString();
  }

  /** Returns the number of open elements: 1 at the root. */
  int depth() {
    return depth;
  }

  /** Moves to the next child of the element at a depth, or returns false at that element's end. */
  boolean nextChild(int parentDepth) {
    while (nextDescendant(parentDepth)) {
      if (depth == parentDepth + 1) {
        return true;
      }
    }
    return false;
  }

  /** Moves to the next element inside the one at a depth, or returns false at its end. */
  boolean nextDescendant(int ancestorDepth) {
    while (depth >= ancestorDepth) {
      if (next() == XMLStreamConstants.START_ELEMENT) {
        return true;
      }
    }
    return false;
  }

  /** Reads past the root's end, so that a second document in the file is not lost unnoticed. */
  void finish() {
    int event = next();
    while (event != XMLStreamConstants.END_DOCUMENT) {
      event = next();
    }
  }

  /** Returns the element's name without its namespace. */
  String name() {
    return xml.getLocalName();
  }

  int line() {
    return line;
  }

  /** Returns an attribute of the element, which is empty if it is missing. */
  String attribute(String name) {
    String value = xml.getAttributeValue(null, name);
    return value == null ? "" : TextFile.plain(value).strip();
  }

  /** Reads to the end of the element and returns its text. */
  String content() {
    StringBuilder content = new StringBuilder();
    for (int own = depth; depth >= own; ) {
      if (next() == XMLStreamConstants.CHARACTERS && content.length() < MAX_KEPT_CHARS) {
        content.append(xml.getText());
      }
    }
    return TextFile.plain(content.toString()).strip();
  }

  private int next() {
    text.startItem(line, TextStream.MAX_ITEM_CHARS);
    int event;
    try {
      event = xml.next();
    } catch (XMLStreamException e) {
      throw malformed(e, faults(), blankLines);
    } catch (MissingResourceException e) {
      // The JDK lacks the text of its own message for a bad character in a DTD.
      throw doctype();
    }
    line = blankLines + xml.getLocation().getLineNumber();
    if (event == XMLStreamConstants.DTD) {
      throw doctype();
    } else if (event == XMLStreamConstants.END_ELEMENT) {
      depth--;
    } else if (event == XMLStreamConstants.START_ELEMENT && ++depth > MAX_DEPTH) {
      throw faults().tooMany(line, MAX_DEPTH, "levels of elements", "Look for unclosed elements.");
    }
    return event;
  }

  private BadInputException doctype() {
    return faults().fatal(line, "hetsim does not read a DOCTYPE", "Remove the declaration.");
  }

  private static BadInputException malformed(XMLStreamException e, FileFaults faults, int offset) {
    String message = String.valueOf(e.getMessage());
    int start = message.indexOf(PARSER_PREFIX);
    Location at = e.getLocation();
    return faults.fatal(
        at == null ? 0 : Math.max(0, at.getLineNumber() + offset),
        "the XML is not well formed: "
            + (start < 0 ? message : message.substring(start + PARSER_PREFIX.length())),
        "Mend it here, or export the file again if it was cut short.");
  }
}
