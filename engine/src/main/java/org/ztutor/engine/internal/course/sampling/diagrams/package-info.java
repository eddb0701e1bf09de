/** Block diagrams with samplers anywhere, solved by starring their equations. */
package org.ztutor.engine.internal.course.sampling.diagrams;
