import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
// Surefire 3.5 runs a class again after a failed @AfterAll, and 3.6 does not.
def results = { file -> project.results(file).collect { it - ' rerunError' } }
def unitTests = [
    'com.acme.FirstTests#fails failure rerunFailure',
    'com.acme.FirstTests#flaky flakyFailure',
    'com.acme.FirstTests#prints(String)[1] system-out',
    'com.acme.FirstTests#prints(String)[2] system-out',
    'com.acme.FirstTests$Inner#inherited',
    'com.acme.SecondTests#(class) error',
    'com.acme.SecondTests#passes',
    'com.acme.SecondTests$Inner#inherited',
]
['no-fork', 'two-forks', 'fork-per-class', 'parallel'].each {
    assert results("target/${it}.xml") == unitTests, it
}
assert results('target/thinking/tests.xml') == (unitTests + 'com.acme.WholeIT#passes')
assert project.counters().LINE == '3/3'
assert project.read('target/thinking/tests.html').contains('text = second')
