/** The record of a derivation: steps, their lines and tables, and answers. */
package org.ztutor.engine.step;
