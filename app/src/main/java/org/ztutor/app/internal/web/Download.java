package org.ztutor.app.internal.web;

/** A reply that is not JSON. */
@SuppressWarnings("ArrayRecordComponent") // It is only carried to the response, never compared.
record Download(String type, byte[] bytes) {}
