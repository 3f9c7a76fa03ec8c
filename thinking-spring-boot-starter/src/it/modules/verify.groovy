import dev.thinking.starter.ConsumerProject

def root = new ConsumerProject(basedir)
assert root.counters('target/first/coverage.xml').LINE == '9/9'
assert root.log().contains('Coverage of all modules: 100.0% of lines (9/9)')
assert root.log().contains('with their tests: core, app')

// The second build has only the tests of app, and none of the first one's data.
assert root.counters().LINE == '6/9'
assert root.log().contains('with no tests of their own so far: api, core')
assert new File(basedir, 'target/thinking/coverage.exec').length() > 0
assert root.read('target/thinking/coverage/core/com.acme/Grades.java.html').contains('distinction')

assert root.counters('core/target/thinking/coverage.xml').LINE == '5/6'
assert root.counters('services/app/target/thinking/coverage.xml').LINE == '2/2'
assert !new File(basedir, 'services/target/thinking').exists()
