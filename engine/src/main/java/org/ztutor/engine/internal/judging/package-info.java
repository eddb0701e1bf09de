/** Compares a typed answer with a key. It knows no kind. */
package org.ztutor.engine.internal.judging;
