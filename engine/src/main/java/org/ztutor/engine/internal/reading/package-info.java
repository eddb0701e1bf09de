/** Reads a question in English as a problem, by the tables of phrases among this package's resources. */
package org.ztutor.engine.internal.reading;
