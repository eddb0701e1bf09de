/** Signals as values, with their readers. */
package org.ztutor.engine.internal.models.signals;
