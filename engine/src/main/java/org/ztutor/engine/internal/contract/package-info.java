/** What a kind declares, and the running of its checks. */
package org.ztutor.engine.internal.contract;
