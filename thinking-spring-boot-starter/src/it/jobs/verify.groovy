import dev.thinking.starter.ConsumerProject

def project = new ConsumerProject(basedir)
def run = { String... arguments ->
    project.java(javaHome, '.', [:], ['-XX:TieredStopAtLevel=1', '-jar', 'target/jobs-1.jar', *arguments])
}

def terminated = run('--trouble=signal')
assert terminated.status() == 143
assert terminated.err().contains("Job 'import' was stopped")

def stray = run('--trouble=stage')
assert stray.status() == 1
assert stray.err().contains("A write in stage 'rest' of job 'import' was refused")

def resumed = run()
assert resumed.err().contains("Resuming job 'import': skipping 1 step, up to first")
assert resumed.out().readLines() == ['[first, second, trouble none]']

def rolledBack = run('--thinking.executor.roll-back=import/first', '--thinking.executor.status')
assert rolledBack.status() == 0
assert rolledBack.out() ==~ /(?s)import: unfinished, 1 step in .*first: .*, checkpoint\s*/
