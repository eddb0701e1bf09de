/** The optimal regulator and its dual, the Kalman filter. */
package org.ztutor.engine.internal.course.design.optimal;
