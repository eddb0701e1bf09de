/** What the checks of answers are made of: the givens simulated, integrated and multiplied, with no code of any derivation. */
package org.ztutor.engine.internal.checking;
