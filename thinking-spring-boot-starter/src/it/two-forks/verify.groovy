import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
project.hasTestReports(3)
project.hasCoverageReports()
assert project.counters().LINE == '5/6'
assert project.counters().BRANCH == '3/4'
