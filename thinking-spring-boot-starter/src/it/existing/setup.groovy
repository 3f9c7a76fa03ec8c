new dev.thinking.starter.ConsumerProject(basedir).copySourcesOf(new File(projects, 'plain'))
