import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def log = project.log()
assert log.contains('The minimum coverage is NOT enforced')
assert log.contains('lines covered ratio is 0.83, but expected minimum is 0.90')

def failures = log.readLines().findAll { it.contains('ERROR') && it.contains('Coverage is too low') }
assert failures
assert failures.every { it.contains('83.3% of lines (5/6), but thinking.test.coverage.minimum-line asks for 95%') }
project.hasTestReports(3)
project.hasCoverageReports()
