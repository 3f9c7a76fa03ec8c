/** A calculator that prints results on standard output, and everything else on standard error. */
package com.example.calculator;
