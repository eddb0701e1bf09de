/** Figures as data: plots, block diagrams and number lines. */
package org.ztutor.engine.figure;
