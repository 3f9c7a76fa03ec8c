import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(2)
project.hasCoverageReports()
assert project.log().readLines().count { it.contains('__log__') && it.contains('Logback') } == 1
