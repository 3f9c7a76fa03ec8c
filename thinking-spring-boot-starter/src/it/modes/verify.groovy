import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def unitTests = [
    'com.acme.FirstTests#fails failure rerunFailure',
    'com.acme.FirstTests#flaky flakyFailure',
    'com.acme.FirstTests#prints(String)[1] system-out',
    'com.acme.FirstTests#prints(String)[2] system-out',
    'com.acme.FirstTests$Inner#inherited',
    'com.acme.SecondTests#(class) error rerunError',
    'com.acme.SecondTests#passes',
    'com.acme.SecondTests$Inner#inherited',
]
['no-fork', 'two-forks', 'fork-per-class', 'parallel'].each {
    assert project.results("target/${it}.xml") == unitTests, it
}
assert project.results('target/thinking/tests.xml') == (unitTests + 'com.acme.WholeIT#passes')
assert project.counters().LINE == '3/3'
assert project.read('target/thinking/tests.html').contains('text = second')
