import dev.thinking.starter.ConsumerBuilds
import dev.thinking.starter.ConsumerProject

def root = basedir
def builds = new ConsumerBuilds(mavenHome, javaHome, localRepositoryPath)
def module = { name -> new ConsumerProject(new File(root, name)) }
def edit = { path, from, to ->
    def file = new File(root, path)
    assert file.text =~ from
    file.text = file.text.replaceFirst(from, to)
}
def prices = 'core/src/main/java/com/acme/core/Prices.java'
def limit = 1000
def changePrices = { edit(prices, /count > \d+/, "count > ${++limit}") }
def forget = { ['core', 'app'].each { assert new File(root, "$it/.thinking/impact.bin").delete() } }

// Builds with the flag, and returns the classes that ran, on which Maven's output and the reports must agree.
def log = ''
def ran = { String arguments ->
    log = builds.run(root, ['-Dthinking.test.only=affected', *arguments.split(' ')])
    def reported = ['core', 'app'].collectMany { module(it).results('target/thinking/tests.xml') }
    def classes = reported.collect { it.find(/\w+(?=#)/) }.toSet().sort()
    assert log.findAll(/Running com\.acme\.\w+\.(\w+)/) { it[1] }.toSet().sort() == classes
    classes
}
def coverage = { ['.', 'core', 'app'].collect { module(it).counters() } }
def unitTests = ['CartTests', 'GreeterTests', 'PricesTests']
def ofPrices = ['CartTests', 'PricesTests']
def fullCoverage = coverage()

// The upstream module is a directory under "test", and a jar from "package" on.
assert ran('test') == unitTests
assert log.contains('Affected: 2 of 2 test classes, because there is no record yet')
def unitCoverage = coverage()
assert unitCoverage != fullCoverage
changePrices()
assert ran('test') == ofPrices
assert log.contains('com.acme.app.CartTests: com.acme.core.Prices changed')
assert coverage() == unitCoverage
assert ran('verify') == ['CartIT', 'GreeterIT']
changePrices()
assert ran('package') == ofPrices
// Failsafe has not seen that change yet, though Surefire has updated the record since.
assert ran('verify') == ['CartIT']
assert log.contains('Affected: 1 of 4 test classes; 3 skipped')
assert coverage() == fullCoverage

// Another checkout, with nothing built, and the record as a cache of CI restores it.
root = new File(basedir, 'target/another place/checkout')
new ConsumerProject(basedir).copyUnbuiltTo(root)
new ConsumerProject(new File(basedir, '../parent')).copyUnbuiltTo(new File(root, '../parent'))
assert ran('verify') == []
assert log.contains('Affected: 0 of 4 test classes; 4 skipped')
assert coverage() == fullCoverage
root = basedir

// The method that the filter lets through passes, and the other one would not.
edit(prices, /count \* 5/, 'count * 6')
assert ran('test -Dtest=CartTests#emptyIsFree -Dsurefire.failIfNoSpecifiedTests=false') == ['CartTests']
def reruns = 'test -Dsurefire.rerunFailingTestsCount=1 -Dmaven.test.failure.ignore'
2.times {
    assert ran(reruns) == ofPrices
    assert module('app').results('target/thinking/tests.xml').collect { it - 'com.acme.app.' } ==
        ['CartTests#addsPostage failure rerunFailure', 'CartTests#emptyIsFree']
}
assert log.contains('com.acme.app.CartTests: it failed last time')
edit(prices, /count \* 6/, 'count * 5')

// A class that passes only on its rerun is not trusted.
def flaky = new File(root, 'app/src/test/java/com/acme/app/FlakyTests.java')
flaky.text = '''package com.acme.app;
class FlakyTests {
    static int attempts;
    @org.junit.jupiter.api.Test void passesAtLast() { org.junit.jupiter.api.Assertions.assertEquals(2, ++attempts); }
}'''
assert ran(reruns) == ['CartTests', 'FlakyTests', 'PricesTests']
assert ran(reruns) == ['FlakyTests']
assert module('app').results('target/thinking/tests.xml') == ['com.acme.app.FlakyTests#passesAtLast flakyFailure']
assert flaky.delete()

['-DforkCount=2', '-DreuseForks=false', '-DforkCount=0', '-Pjacoco'].each { mode ->
    forget()
    assert ran("test $mode") == unitTests, mode
    changePrices()
    assert ran("test $mode") == ofPrices, mode
    assert log.contains('Affected: 1 of 2 test classes; 1 skipped'), mode
    assert coverage() == unitCoverage, mode
    assert module('app').read('target/thinking/coverage.xml').contains('<sessioninfo id="attached-') == (mode != '-Pjacoco')
}
return true
