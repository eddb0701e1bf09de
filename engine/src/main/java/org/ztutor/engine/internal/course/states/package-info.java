/** State-space models: what the packages beneath share in judging matrices of which many are right. */
package org.ztutor.engine.internal.course.states;
