/** Systems, loops and state models as they were given, with their readers. */
package org.ztutor.engine.internal.models.systems;
