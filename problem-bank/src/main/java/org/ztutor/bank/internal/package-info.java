/** Finds the files of the shipped bank. */
package org.ztutor.bank.internal;
