import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(7)
project.hasCoverageReports()
assert project.read('target/thinking/coverage.xml').contains('<sessioninfo id="attached-')
assert project.counters().keySet() == ['INSTRUCTION', 'BRANCH', 'LINE', 'COMPLEXITY', 'METHOD', 'CLASS'] as Set
assert project.counters() == project.counters('target/site/jacoco/jacoco.xml')
