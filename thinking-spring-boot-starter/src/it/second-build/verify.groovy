import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(1)
assert project.counters('target/moved.xml').LINE == '4/6'
assert !new File(basedir, 'target/thinking/coverage.xml').exists()
