package com.example.calculator;

/** An expression that has no value. The message says why, and where. */
class InvalidExpressionException extends RuntimeException {

    private static final long serialVersionUID = 1L;

    InvalidExpressionException(String problem, int position) {
        super(problem + " at column " + (position + 1) + ".");
    }
}
