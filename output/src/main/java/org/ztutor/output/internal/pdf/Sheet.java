package org.ztutor.output.internal.pdf;

import org.apache.pdfbox.cos.COSDictionary;

/**
 * A painted page. Its size is in points.
 *
 * @param content its operators, packed
 * @param resources what they name, but for the fonts
 */
@SuppressWarnings("ArrayRecordComponent") // never compared or changed
record Sheet(float width, float height, byte[] content, COSDictionary resources) {}
