import { libraryStories } from './fixtures/library-stories.js';
import { useOffice } from './fixtures/office.js';
import { runStories } from './fixtures/run-stories.js';
import { runningStories } from './fixtures/running-stories.js';
import { scheduleStories } from './fixtures/schedule-stories.js';

const office = await useOffice();

libraryStories(office);
runningStories(office);
scheduleStories(office);
runStories(office);
