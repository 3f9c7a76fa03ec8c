import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
assert project.results('target/thinking/tests.xml') == [
    'Adding#Two numbers system-out',
    'Adding#Wrong sum failure system-out',
    'com.acme.ExtendedSuiteTests$Member#hasTheSuitesExtensions',
    'com.acme.OldTests#fails failure',
    'com.acme.OldTests#ignored skipped',
    'com.acme.TableTests#isPositive[0]',
    'com.acme.TableTests#isPositive[1]',
]
assert project.results('target/fast.xml') == ['Adding#Two numbers system-out']
assert project.read('target/list.txt').readLines().containsAll(['*:Adding:Two numbers  # fast', 'com.acme:OldTests:fails', 'com.acme:TableTests:isPositive'])
assert !project.log().contains('did not discover any tests')
